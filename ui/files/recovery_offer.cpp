#include "ui/files/recovery_offer.h"

#include "core/model/input_error.h"
#include "ui/common/notice_bar.h"
#include "ui/document/autosave.h"
#include "ui/files/plan_opener.h"

#include <QLocale>

namespace cdads::ui {

RecoveryOffer::RecoveryOffer(NoticeBar& bar, PlanOpener& opener, Autosave& autosave)
    : bar_(bar), opener_(opener), autosave_(autosave) {
    connect(&bar, &NoticeBar::closed, this, [this] {
        if (offered_) {
            passedOver_ << offered_->path();
            offerNext();
        }
    });
}

void RecoveryOffer::offerNext() {
    offered_.reset();
    offered_ = RecoveryFile::claimAbandoned(passedOver_);
    if (!offered_) {
        return;
    }
    bar_.showOffer(
        tr("CDADS Studio ended before \"%1\" was saved. There is a copy from %2.")
            .arg(offered_->origin().title, QLocale().toString(offered_->writtenAt(), QLocale::ShortFormat)),
        tr("&Recover"), [this] { recover(); });
    bar_.addButton(tr("Discard"), [this] {
        offered_->remove();
        passedOver_ << offered_->path();
        offerNext();
    });
}

void RecoveryOffer::recover() {
    try {
        Notes notes;
        Document document = offered_->read(notes);
        if (opener_.open(std::move(document), offered_->origin(), notes.all())) {
            passedOver_ << offered_->path();
            // The old copy goes only once this window has its own.
            if (autosave_.writeNow()) {
                offered_->remove();
            }
        }
        offerNext();
    } catch (const InputError& error) {
        bar_.showError(tr("The copy cannot be recovered, and stays where it is. %1")
                           .arg(QString::fromStdString(error.what())));
    }
}

} // namespace cdads::ui
