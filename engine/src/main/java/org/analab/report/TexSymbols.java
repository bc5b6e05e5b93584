package org.analab.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The commands of TeX that formulas in reports may use. */
final class TexSymbols {
    static final Map<String, String> LETTERS = commands("""
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ
            Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω partial ∂ nabla ∇ infty ∞ ell ℓ top ⊤""");

    static final Map<String, String> OPERATORS = withMinus(commands("""
            cdot ⋅ times × div ÷ pm ± mp ∓ circ ∘ odot ⊙ otimes ⊗ ast ∗ star ⋆ le ≤ leq ≤ ge ≥ geq ≥ ll ≪ gg ≫ ne ≠ neq ≠
            approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ in ∈ notin ∉ subset ⊂ to → rightarrow → leftarrow ← Rightarrow ⇒
            mapsto ↦ sum ∑ prod ∏ int ∫ langle ⟨ rangle ⟩ mid ∣ | ‖ lVert ‖ rVert ‖ { { } } % % _ _ & & # # $ $
            ldots … dots … cdots ⋯ vdots ⋮ ddots ⋱ prime ′ dagger † forall ∀"""));

    static final Map<String, String> ACCENTS =
            commands("hat ˆ widehat ˆ bar ¯ overline ‾ tilde ˜ widetilde ˜ vec → dot ˙ ddot ¨");
    static final Map<String, String> SPACES = Map.of(
            "\\,", "0.17", "\\:", "0.22", "\\;", "0.28", "\\ ", "0.3", "~", "0.3", "\\!", "0", "\\quad", "1", "\\qquad",
            "2");
    static final Set<String> FUNCTIONS = names("exp log ln sin cos tan sinh cosh tanh arctan min max lim det arg dim");
    static final Set<String> WITH_LIMITS = names("sum prod min max lim");

    /** The left and the right fence of each environment; a dot is none. */
    static final Map<String, String> TABLES =
            Map.of("matrix", "..", "pmatrix", "()", "bmatrix", "[]", "vmatrix", "||", "cases", "{.", "aligned", "..");

    private TexSymbols() {}

    private static Map<String, String> commands(String pairs) {
        String[] words = pairs.split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(k -> "\\" + words[2 * k], k -> words[2 * k + 1]));
    }

    private static Map<String, String> withMinus(Map<String, String> signs) {
        Map<String, String> all = new HashMap<>(signs);
        all.put("-", "−");
        return Map.copyOf(all);
    }

    private static Set<String> names(String names) {
        return Arrays.stream(names.split(" ", -1)).map(name -> "\\" + name).collect(Collectors.toUnmodifiableSet());
    }

    /** A letter of mathcal or mathbb. Unicode keeps the most usual ones apart from the rest. */
    static String capital(String command, String letter) {
        if (!letter.matches("[A-Z]")) {
            throw new IllegalArgumentException("needs one capital letter after " + command);
        }
        boolean script = command.equals("\\mathcal");
        int usual = (script ? "BEFHILMR" : "CHNPQRZ").indexOf(letter);
        return Character.toString(
                usual >= 0
                        ? (script ? "ℬℰℱℋℐℒℳℛ" : "ℂℍℕℙℚℝℤ").charAt(usual)
                        : (script ? 0x1d49c : 0x1d538) + letter.charAt(0) - 'A');
    }
}
