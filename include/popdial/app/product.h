/* A panel, as a picture and as a table. Each points into the explorer's answers. */
#ifndef POPDIAL_APP_PRODUCT_H
#define POPDIAL_APP_PRODUCT_H

#include "popdial/app/view.h"

typedef struct {
    Figure figure;
    Table table;
} Product;

bool product_of_view(const Explorer *explorer, Arena *arena, View view, Product *product,
                     Error *error);
bool product_can_be_pyramid(const Explorer *explorer);
bool product_of_pyramid(const Explorer *explorer, Arena *arena, Product *product, Error *error);
bool product_of_sensitivity(const Explorer *explorer, Arena *arena, Product *product, Error *error);

#endif
