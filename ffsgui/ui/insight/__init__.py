"""Why late?, What would help? and Compare."""
