#pragma once

#include <QStringList>

#include <vector>

namespace cdads::ui {

/// Shorter ways to write each of a set of distinct names, none of which can be taken for another name.
class ShortNames {
public:
    ShortNames() = default;
    explicit ShortNames(QStringList names);

    const QStringList& names() const { return names_; }

    /// The name, and then ever shorter forms of it: "SO-1017", "1017", "17".
    const QStringList& formsOf(qsizetype index) const { return entries_[index].forms; }

    /// So many letters of the name with an ellipsis. A number keeps its end, and any other name its
    /// beginning if that is enough. Empty if they do not tell it from the others.
    QString elided(qsizetype index, qsizetype letters) const;

private:
    struct Entry {
        QStringList forms;
        /// The fewest letters with which no other name begins, or ends.
        qsizetype ownHead;
        qsizetype ownTail;
    };

    QStringList names_;
    std::vector<Entry> entries_;
};

} // namespace cdads::ui
