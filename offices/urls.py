from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path, register_converter
from django.urls.converters import IntConverter

from .views import accounts, people


class IdConverter(IntConverter):
    """No longer than a database's integer."""

    regex = "[0-9]{1,18}"


register_converter(IdConverter, "id")

urlpatterns = [
    path("setup/<slug:token>/", accounts.setup, name="setup"),
    path("join/<slug:token>/", accounts.join, name="join"),
    path("reset/<slug:token>/", accounts.reset, name="reset"),
    path("forgotten/", accounts.forgotten, name="forgotten"),
    path("login/", LoginView.as_view(template_name="offices/login.html"), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("account/", accounts.account, name="account"),
    path("account/password/", accounts.password, name="password"),
    path("office/", people.office, name="office"),
    path("office/colleagues/<id:pk>/", people.colleague, name="colleague"),
    path("office/invitations/<id:pk>/withdraw/", people.withdraw, name="withdraw"),
]
