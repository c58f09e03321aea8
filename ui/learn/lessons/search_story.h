#pragma once

#include "ui/learn/lessons/search_picture.h"

namespace cdads::ui {

/// A picture of the search with what is said about it.
struct SearchScene {
    SearchPicture picture;
    QString heading;
    QString caption;
    Credit credit = Credit::ThePaper;

    LessonStep step() const;
};

/// The search from its start to its end. Without `showsEveryLeaf`, leaves that fail in a way that was shown
/// before share one scene.
std::vector<SearchScene> tellSearch(const SearchPicture& start, bool showsEveryLeaf);

/// For a leaf that the user has chosen in the scene's tree.
SearchScene pickedScene(const SearchScene& scene, const PriorityList& list);

} // namespace cdads::ui
