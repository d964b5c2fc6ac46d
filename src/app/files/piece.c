#include "popdial/app/piece.h"

void piece_follow(Piece *piece, const Tab *tab) {
    if (!history_present(&tab->history) || piece->opened == tab_opened(tab))
        return;
    kept_release(&piece->claim);
    piece->opened = tab_opened(tab);
    piece->safe = *piece->opened;
    piece->owed = piece->opened == piece->unfiled || piece->opened->typed;
}

void piece_carry(Piece *piece, const Tab *tab) {
    if (piece->opened == tab_opened(tab))
        return;
    piece->opened = tab_opened(tab);
    piece->safe = *tab_document(tab);
    /* Where the file has overruled all that the user did, that stays as it was kept. */
    if (document_equal(&piece->safe, piece->opened))
        kept_release(&piece->claim);
    piece->owed |= piece->claim.path != NULL;
}

void piece_retype(Piece *piece, const Tab *tab) {
    piece->opened = tab_opened(tab);
    piece->owed = true;
}

bool piece_is_unkept(const Piece *piece, const Tab *tab) {
    if (!history_present(&tab->history))
        return false;
    const Document *opened = tab_opened(tab);
    if (piece->opened != opened)
        return opened == piece->unfiled || opened->typed ||
               !document_equal(tab_document(tab), opened);
    return piece->owed || !document_equal(tab_document(tab), &piece->safe);
}

bool piece_keep(Piece *piece, const Tab *tab, const char *run, bool bands, Error *error) {
    piece_follow(piece, tab);
    if (!piece_is_unkept(piece, tab) &&
        (!piece->claim.path || kept_renew(&piece->claim, run, tab->model->name)))
        return true;
    Document document = tab_snapshot(tab, bands);
    if (!kept_write(&piece->claim, run, tab->model->name, &document, error))
        return false;
    piece->safe = document;
    piece->owed = false;
    return true;
}

void piece_adopt(Piece *piece, const Tab *tab, Claim claim) {
    piece_follow(piece, tab);
    kept_release(&piece->claim);
    piece->claim = claim;
    piece->unfiled = piece->opened;
    piece->owed = true;
}

void piece_forget(Piece *piece, const Tab *tab) {
    piece_follow(piece, tab);
    kept_discard(&piece->claim);
    piece->safe = *tab_document(tab);
    piece->owed = false;
}
