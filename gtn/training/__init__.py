"""Fit a grammar's ``weight(...)`` table to a treebank."""
