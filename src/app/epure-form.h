/* A control for each field of one of the document's settings, made from the schema. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_FORM (epure_form_get_type())
G_DECLARE_FINAL_TYPE(EpureForm, epure_form, EPURE, FORM, GtkGrid)

GtkWidget *epure_form_new(EpureProject *project, ElementKind kind);
