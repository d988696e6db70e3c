from django.urls import path

import members.urls  # noqa: F401  (registers the `id` converter)

from . import views
from .verification import views as verification

urlpatterns = [
    path("members/<id:pk>/report.pdf", views.member_pdf, name="member_pdf"),
    path("projects/<id:pk>/reports/", views.reports, name="reports"),
    path("projects/<id:pk>/technical.docx", views.technical, {"format": "docx"}, name="technical_docx"),
    path("projects/<id:pk>/technical.pdf", views.technical, {"format": "pdf"}, name="technical_pdf"),
    path("projects/<id:pk>/schedule.xlsx", views.schedule_file, name="schedule_file"),
    path("verification/", verification.page, name="verification"),
    path("verification/verification.pdf", verification.as_pdf, name="verification_pdf"),
    path("verification/examples/<slug:key>/", verification.open_example, name="open_example"),
    path("verification/compare/", verification.compare, name="compare_table"),
    path("reports/<id:pk>/", views.progress, name="report"),
    path("reports/<id:pk>/retry/", views.retry, name="retry_report"),
    path("reports/<id:pk>/report.pdf", views.report_pdf, name="report_pdf"),
    path("reports/<id:pk>/inputs.json", views.report_inputs, name="report_inputs"),
]
