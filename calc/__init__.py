"""calcbook: hand calculations for reinforced and prestressed concrete."""

__version__ = "0.1.0"
