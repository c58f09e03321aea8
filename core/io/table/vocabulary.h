#pragma once

#include <cstdint>
#include <string_view>

/// The words that planners put above columns and in front of rows, in a dozen languages.
namespace cdads {

/// A set of these is a bitwise or.
namespace term {
inline constexpr std::uint32_t job = 1U << 0U;
/// "Task": a job in some tables, and a stage in others.
inline constexpr std::uint32_t task = 1U << 1U;
inline constexpr std::uint32_t name = 1U << 2U;
inline constexpr std::uint32_t number = 1U << 3U;
inline constexpr std::uint32_t stage = 1U << 4U;
inline constexpr std::uint32_t machine = 1U << 5U;
inline constexpr std::uint32_t sequence = 1U << 6U;
inline constexpr std::uint32_t duration = 1U << 7U;
inline constexpr std::uint32_t size = 1U << 8U;
/// Several machines or people.
inline constexpr std::uint32_t processors = 1U << 9U;
inline constexpr std::uint32_t crew = 1U << 10U;
inline constexpr std::uint32_t capacity = 1U << 11U;
inline constexpr std::uint32_t release = 1U << 12U;
inline constexpr std::uint32_t start = 1U << 13U;
inline constexpr std::uint32_t due = 1U << 14U;
/// Words that name a stage on their own, and a due date together with "date".
inline constexpr std::uint32_t delivery = 1U << 15U;
inline constexpr std::uint32_t date = 1U << 16U;
inline constexpr std::uint32_t total = 1U << 17U;
inline constexpr std::uint32_t statistic = 1U << 18U;
/// Facts about a job that a schedule has no use for.
inline constexpr std::uint32_t other = 1U << 19U;
inline constexpr std::uint32_t unit = 1U << 20U;
inline constexpr std::uint32_t plan = 1U << 21U;
inline constexpr std::uint32_t filler = 1U << 22U;
inline constexpr std::uint32_t setup = 1U << 23U;
/// A setup beside the work at a stage, but also a stage of its own.
inline constexpr std::uint32_t preparation = 1U << 24U;
// These four come together with `other`.
inline constexpr std::uint32_t quantity = 1U << 25U;
inline constexpr std::uint32_t priority = 1U << 26U;
inline constexpr std::uint32_t weight = 1U << 27U;
inline constexpr std::uint32_t money = 1U << 28U;
/// A group of machines. It comes together with `machine`.
inline constexpr std::uint32_t workCentre = 1U << 29U;
inline constexpr std::uint32_t end = 1U << 30U;
/// A time in which no processor is planned to work: a wait, a lead time, or what it really took.
inline constexpr std::uint32_t elapsed = 1U << 31U;
} // namespace term

/// The terms of one word in lower case; 0 if it is unknown.
std::uint32_t termsOfWord(std::string_view word);

/// What the beginning and the end of an unknown word say, as in "Rüstdauer".
std::uint32_t termsOfCompound(std::string_view word);

/// "Supplier", "Employee": what heads a list that is no table of jobs.
bool namesOtherThanJobs(std::string_view word);

/// For scripts without blanks: the longest known word that the text begins with, or an empty one.
std::string_view leadingKnownWord(std::string_view text);

} // namespace cdads
