"""The .job and .mch files of LEKIN, the scheduling system that comes with the usual textbook."""
