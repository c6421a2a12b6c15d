"""A tie is drawn as a strut is."""

from optisteel.drawings.strut import views

__all__ = ["views"]
