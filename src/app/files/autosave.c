#include "popdial/app/autosave.h"
#include "popdial/document/merge.h"

#include <string.h>

void autosave_follow(Autosave *autosave, const Tab *tab) {
    if (!history_present(&tab->history) || autosave->opened == tab_opened(tab))
        return;
    kept_release(&autosave->claim);
    autosave->opened = tab_opened(tab);
    autosave->safe = *autosave->opened;
    autosave->owed = autosave->opened == autosave->unfiled || autosave->opened->typed;
}

void autosave_carry(Autosave *autosave, const Tab *tab) {
    if (autosave->opened == tab_opened(tab))
        return;
    autosave->opened = tab_opened(tab);
    autosave->safe = *tab_document(tab);
    /* Where the file has overruled all that the user did, that stays as it was kept. */
    if (document_equal(&autosave->safe, autosave->opened))
        kept_release(&autosave->claim);
    autosave->owed |= autosave->claim.path != NULL;
}

void autosave_retype(Autosave *autosave, const Tab *tab) {
    autosave->opened = tab_opened(tab);
    autosave->owed = true;
}

bool autosave_is_unkept(const Autosave *autosave, const Tab *tab) {
    if (!history_present(&tab->history))
        return false;
    const Document *opened = tab_opened(tab);
    if (autosave->opened != opened)
        return opened == autosave->unfiled || opened->typed ||
               !document_equal(tab_document(tab), opened);
    return autosave->owed || !document_equal(tab_document(tab), &autosave->safe);
}

/* Whether only sliders and times differ from what can be opened again. */
static bool is_only_nudged(const Tab *tab) {
    const Document *now = tab_document(tab);
    const Document *opened = tab_opened(tab);
    return !opened->typed && !opened->resumed &&
           memcmp(now->pins, opened->pins, sizeof now->pins) == 0 &&
           now->scenario.change_count == opened->scenario.change_count &&
           merge_same_but_for_settings(&now->scenario, &opened->scenario);
}

static bool same_look(Look a, Look b) {
    return a.view == b.view && a.output == b.output && a.cursor == b.cursor && a.bands == b.bands &&
           a.below == b.below;
}

bool autosave_keep(Autosave *autosave, const Tab *tab, const char *run, Error *error) {
    autosave_follow(autosave, tab);
    bool unkept = autosave_is_unkept(autosave, tab);
    if (!run || (!unkept && !autosave->claim.path))
        return true;
    char name[64];
    snprintf(name, sizeof name, "%s%s", tab->model->name, is_only_nudged(tab) ? NUDGED : "");
    Document document = tab_snapshot(tab);
    if (!unkept && same_look(document.look, autosave->safe.look) &&
        kept_renew(&autosave->claim, run, name))
        return true;
    if (!kept_write(&autosave->claim, run, name, &document, error))
        return false;
    autosave->safe = document;
    autosave->owed = false;
    return true;
}

void autosave_adopt(Autosave *autosave, const Tab *tab, Claim claim) {
    autosave_follow(autosave, tab);
    kept_release(&autosave->claim);
    autosave->claim = claim;
    autosave->unfiled = autosave->opened;
    autosave->owed = true;
}

void autosave_forget(Autosave *autosave, const Tab *tab) {
    autosave_follow(autosave, tab);
    kept_discard(&autosave->claim);
    autosave->safe = *tab_document(tab);
    autosave->owed = false;
}
