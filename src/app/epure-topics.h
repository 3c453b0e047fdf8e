/* The choice of a further topic, and the light, folded away until they are wanted. */
#pragma once

#include "app/epure-project.h"

#include <gtk/gtk.h>

#define EPURE_TYPE_TOPICS (epure_topics_get_type())
G_DECLARE_FINAL_TYPE(EpureTopics, epure_topics, EPURE, TOPICS, GtkBox)

void epure_topics_set_project(EpureTopics *self, EpureProject *project);
