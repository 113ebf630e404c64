import sys

from ffsgui.cli import main

sys.exit(main())
