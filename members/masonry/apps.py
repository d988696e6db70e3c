from django.apps import AppConfig


class MasonryConfig(AppConfig):
    name = "members.masonry"

    def ready(self) -> None:
        from . import types  # noqa: F401
