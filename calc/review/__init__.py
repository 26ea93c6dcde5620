"""For the reviewer: recomputing a report, and comparing two."""
