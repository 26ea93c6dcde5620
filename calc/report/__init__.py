"""The reports: nbconvert exporters that read an executed notebook's records."""
