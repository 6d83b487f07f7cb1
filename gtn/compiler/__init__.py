"""From a definition to a machine: lowering, analysis and code generation."""
