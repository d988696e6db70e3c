from django.urls import path

import members.urls  # noqa: F401  (registers the `id` converter)

from . import views

urlpatterns = [
    path("members/<id:pk>/report.pdf", views.member_pdf, name="member_pdf"),
]
