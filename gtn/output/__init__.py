"""Results as text: JSON, trees and brackets."""
