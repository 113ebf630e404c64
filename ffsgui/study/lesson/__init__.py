"""What the Classroom steps through: records of the real decoder and GA, and their explanation."""
