/* The keys of a scenario file that hold its baseline. */
#ifndef POPDIAL_DOCUMENT_YAML_WRITE_BASELINE_H
#define POPDIAL_DOCUMENT_YAML_WRITE_BASELINE_H

#include "place.h"

#include "popdial/model/model.h"

void write_baseline(Place place, const Model *model, const Baseline *baseline);

#endif
