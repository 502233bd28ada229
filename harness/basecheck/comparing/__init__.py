"""`compare`: where implementations of one family part, with no verdict on any."""
