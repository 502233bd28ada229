"""`compare`: where implementations of one family differ, with no verdict on any."""
