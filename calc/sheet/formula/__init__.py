"""One formula: its operands, its value, and its printed forms."""
