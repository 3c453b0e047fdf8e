/* Where the program's own files lie in its GResource. */
#pragma once

#define RESOURCE_PATH "/io/github/epure/Epure"
