//! The commands of LaTeX that lecture notes use, and what each leaves in plain text.

use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Sign(&'static str),
    /// It takes this many arguments, and leaves this text, in which `#1` is the first of them.
    Template(usize, &'static str),
    /// It changes the font or the size of what follows, or draws a rule.
    Switch,
    /// It sizes the delimiter after it.
    Delimiter,
    /// Its argument is set in typewriter type, where one sign alone is a symbol.
    Typewriter,
    /// Its argument is the number of a character.
    Numbered,
    /// Its argument is framed, as the code of a character that no font has is.
    Framed,
    /// A wide space, which may part two rules.
    Gap,
    LineBreak,
    Begin,
    End,
    Definition,
}

/// Each sign, and then its commands. The first of those is the one that is written.
const SIGNS: &str = "ε varepsilon epsilon eps emptystring emptyword; λ lambda Lambda; \
    ∅ emptyset varnothing phi varphi Phi; Σ Sigma varSigma sum; δ delta; Δ Delta; \
    α alpha; β beta; γ gamma; ζ zeta; η eta; θ theta; ι iota; κ kappa; μ mu; ξ xi; π pi; ρ rho; \
    σ sigma; τ tau; χ chi; ψ psi; ω omega; Γ Gamma; Θ Theta; Π Pi; Ψ Psi; Ω Omega; ℓ ell; \
    ∪ cup bigcup union; ∩ cap bigcap; ∖ setminus backslash smallsetminus; ⊕ oplus triangle; \
    · cdot cdotp; ∘ circ; • bullet; * ast star textasteriskcentered; ¬ neg lnot; ∼ sim; \
    | mid vert lvert rvert textbar; ∤ nmid; → rightarrow to longrightarrow mapsto textrightarrow; \
    ← leftarrow gets longleftarrow; ↔ leftrightarrow; ⇒ Rightarrow Longrightarrow implies; \
    ⇔ Leftrightarrow iff; ::= Coloneqq; := coloneqq; = defeq triangleq; × times; ÷ div; ± pm; ′ prime; : colon; \
    ≤ leq le leqslant; ≥ geq ge geqslant; ≠ neq ne; < lt textless; > gt textgreater; ≡ equiv; \
    ∈ in; ∉ notin; ⊆ subseteq; ⊂ subset; ∧ wedge land; ∨ vee lor; ∃ exists; ∀ forall; ! not; \
    … ldots dots cdots dotsc dotsb; ⟨ langle; ⟩ rangle; { lbrace; } rbrace; [ lbrack; ] rbrack; \
    ⊥ bot; ⊤ top; ⊢ vdash; ⊣ dashv; ⊔ sqcup; ♯ sharp; ∞ infty; ℕ Nat; ␣ textvisiblespace; \
    ▷ triangleright rhd; ✓ checkmark; – textendash; — textemdash";

const OTHERS: [(Meaning, &str); 25] = [
    (
        Meaning::Template(1, "#1"),
        "mathrm mathsf mathbf mathit mathcal mathbb mathscr mathfrak mathnormal boldsymbol bm text \
         textrm textsf textbf textit textsl textsc textup textnormal emph mbox hbox ensuremath \
         operatorname mathbin mathrel mathord mathop underline hat widehat tilde smash centerline",
    ),
    (
        Meaning::Template(1, ""),
        "label tag hspace vspace phantom hphantom vphantom color cline cmidrule hhline caption \
         section subsection subsubsection paragraph title author date documentclass usepackage \
         usetikzlibrary footnote noalign rowcolor cellcolor pagestyle intertext ref cite",
    ),
    (Meaning::Template(2, ""), "setlength rule"),
    (Meaning::Template(2, "#2"), "textcolor colorbox scalebox raisebox"),
    (Meaning::Template(3, "#3"), "multicolumn multirow resizebox"),
    (Meaning::Template(2, "state"), "diagbox backslashbox slashbox"),
    (Meaning::Template(1, "(~(#1))"), "overline bar"),
    (Meaning::Template(1, "{#1}"), "set Set"),
    (Meaning::Template(1, "|#1|"), "abs"),
    (Meaning::Template(1, " -#1-> "), "xrightarrow"),
    (Meaning::Template(2, " -#1#2 "), "overset stackrel"),
    (Meaning::Template(1, " (mod #1)"), "pmod"),
    (Meaning::Template(2, "(#1)/(#2)"), "frac"),
    (Meaning::Sign(" mod "), "bmod mod"),
    (Meaning::Sign(" "), "enspace thinspace space hfill"),
    (
        Meaning::Switch,
        "tt bf it rm sf sl sc em cal ttfamily bfseries itshape rmfamily sffamily tiny scriptsize \
         footnotesize small normalsize large Large displaystyle textstyle scriptstyle centering \
         noindent hline toprule midrule bottomrule nonumber notag smallskip medskip bigskip strut \
         maketitle newpage clearpage limits nobreak nopagebreak allowbreak relax",
    ),
    (
        Meaning::Delimiter,
        "left right middle big Big bigg Bigg bigl bigr bigm Bigl Bigr Bigm biggl biggr",
    ),
    (Meaning::Typewriter, "texttt mathtt verb"),
    (Meaning::Numbered, "symbol"),
    (Meaning::Framed, "fbox boxed"),
    (Meaning::Gap, "quad qquad"),
    (Meaning::LineBreak, "item par newline cr tabularnewline"),
    (Meaning::Begin, "begin"),
    (Meaning::End, "end"),
    (Meaning::Definition, "newcommand renewcommand providecommand def"),
];

fn signs() -> impl Iterator<Item = (&'static str, &'static str)> {
    SIGNS.split("; ").filter_map(|entry| entry.split_once(' '))
}

pub fn meaning(name: &str) -> Option<Meaning> {
    static MEANINGS: LazyLock<HashMap<&str, Meaning>> = LazyLock::new(|| {
        let all = signs().map(|(sign, names)| (Meaning::Sign(sign), names)).chain(OTHERS);
        all.flat_map(|(meaning, names)| names.split(' ').map(move |name| (name, meaning))).collect()
    });
    MEANINGS.get(name).copied()
}

/// The command of LaTeX itself, with no package, that sets `sign`.
pub fn command_for(sign: char) -> Option<&'static str> {
    let (_, names) = signs().find(|(own, _)| own.parse() == Ok(sign))?;
    names.split(' ').next().filter(|_| !"∤ℕ␣✓–—".contains(sign))
}

/// The name of the command that starts `text`, if that name is made of letters.
pub fn command_name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    let length = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    (length > 0).then(|| &rest[..length])
}
