"""Running a job for each implementation and spec, in turn or side by side."""
