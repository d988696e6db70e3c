from django.apps import AppConfig


class CompositeConfig(AppConfig):
    name = "members.composite"

    def ready(self) -> None:
        from . import types  # noqa: F401
