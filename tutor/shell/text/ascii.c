#include "tutor/shell/text/ascii.h"

#include <stddef.h>
#include <uchar.h>

/* iconv's transliteration follows the locale, and in the C locale gives "?" for most of these. */
static const struct {
    const char32_t *characters;
    const char *spelling;
} SPELLINGS[] = {
    {U"×✗", "x"},
    {U"·⋅░", "."},
    {U"•∗★◆", "*"},
    {U"°", " deg"},
    {U"√", "sqrt"},
    {U"÷⁄╱", "/"},
    {U"−–‐‑─━", "-"},
    {U"—", "--"},
    {U"±", "+/-"},
    {U"≤", "<="},
    {U"≥", ">="},
    {U"≠", "~="},
    {U"≈", "~"},
    {U"∞", "infinity"},
    {U"→⟶↦", "->"},
    {U"←", "<-"},
    {U"↔", "<->"},
    {U"⇒", "=>"},
    {U"↑", "up"},
    {U"↓", "down"},
    {U"›▸▶⟩", ">"},
    {U"‹⟨", "<"},
    {U"…⋯", "..."},
    {U"‘’′", "'"},
    {U"“”″", "\""},
    {U"│▌⎢⎥⎜⎟", "|"},
    {U"‖∥", "||"},
    {U"┆⋮", ":"},
    {U"█┃", "#"},
    {U"═≡", "="},
    {U"┌┐└┘├┤┬┴┼╭╮╰╯✓", "+"},
    {U"⎡⎣", "["},
    {U"⎤⎦", "]"},
    {U"⎛⎝", "("},
    {U"⎞⎠", ")"},
    {U"╲", "\\"},
    {U"○◦∘", "o"},
    {U"◐", "~"},
    {U"●", "@"},
    {U"⊥⟂", "_|_"},
    {U"∠", "angle "},
    {U"½", "1/2"},
    {U"⅓", "1/3"},
    {U"⅔", "2/3"},
    {U"¼", "1/4"},
    {U"¾", "3/4"},
    {U"¹", "^1"},
    {U"²", "^2"},
    {U"³", "^3"},
    {U"ⁿ", "^n"},
    {U"⁻", "^-"},
    {U"ᵀ", "^T"},
    {U"₀", "0"},
    {U"₁", "1"},
    {U"₂", "2"},
    {U"₃", "3"},
    {U"α", "alpha"},
    {U"β", "beta"},
    {U"γ", "gamma"},
    {U"δ", "delta"},
    {U"Δ", "Delta"},
    {U"ε", "epsilon"},
    {U"θ", "theta"},
    {U"κ", "kappa"},
    {U"λ", "lambda"},
    {U"π", "pi"},
    {U"ρ", "rho"},
    {U"τ", "tau"},
    {U"φϕ", "phi"},
    {U"ω", "omega"},
    {U"Σ∑", "sum"},
    {U"àáâãäå", "a"},
    {U"ÀÁÂÃÄÅ", "A"},
    {U"çč", "c"},
    {U"èéêë", "e"},
    {U"ÈÉÊË", "E"},
    {U"ìíîï", "i"},
    {U"ñ", "n"},
    {U"òóôõöø", "o"},
    {U"ÒÓÔÕÖØ", "O"},
    {U"ùúûü", "u"},
    {U"ÙÚÛÜ", "U"},
    {U"ß", "ss"},
    {U"\u2002\u2003\u2009\u202f", " "},
};

const char *ascii_spelling(uint32_t character) {
    if ((character >= 0x300 && character < 0x370) || (character >= 0x20d0 && character < 0x2100)) {
        return "";
    }
    for (size_t i = 0; i < sizeof SPELLINGS / sizeof *SPELLINGS; i++) {
        for (const char32_t *known = SPELLINGS[i].characters; *known; known++) {
            if (*known == character) {
                return SPELLINGS[i].spelling;
            }
        }
    }
    return "?";
}
