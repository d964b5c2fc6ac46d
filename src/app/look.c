#include "popdial/app/look.h"

#include "popdial/app/view.h"

void look_restore(Explorer *explorer) {
    Tab *tab = explorer->tab;
    const Look *look = &tab_opened(tab)->look;
    if (look->given)
        explorer->bands = look->bands;
    if (!view_applies(tab->view, tab))
        tab->view = VIEW_CHART;
}
