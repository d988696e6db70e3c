from django.apps import AppConfig


class ConcreteConfig(AppConfig):
    name = "members.concrete"

    def ready(self) -> None:
        from . import types  # noqa: F401
