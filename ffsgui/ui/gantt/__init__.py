"""The Gantt chart: `chart` says what is shown, `geometry` where, `painting` draws it, `gestures` drives `canvas`."""
