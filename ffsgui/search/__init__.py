"""Methods that choose machines and orders."""
