#pragma once

#include <cstdint>
#include <string_view>

namespace cdads {

/// FNV-1a. It tells changed data from unchanged, the same way on every machine; it is no signature.
class Fingerprint {
public:
    Fingerprint& add(std::string_view bytes) {
        for (const char byte : bytes) {
            addByte(static_cast<unsigned char>(byte));
        }
        return *this;
    }

    Fingerprint& add(std::int64_t number) {
        for (unsigned shift = 0; shift < 64; shift += 8) {
            addByte(static_cast<std::uint64_t>(number) >> shift & 0xFFU);
        }
        return *this;
    }

    std::uint64_t value() const { return value_; }

private:
    void addByte(std::uint64_t byte) { value_ = (value_ ^ byte) * 0x100'0000'01B3U; }

    std::uint64_t value_ = 0xCBF2'9CE4'8422'2325U;
};

} // namespace cdads
