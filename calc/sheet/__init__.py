"""What runs inside a notebook: inputs, the cell magics, checks, tables and their records."""
