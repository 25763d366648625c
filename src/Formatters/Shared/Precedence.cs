using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>
/// How tightly a notation binds, loosest first. An operand that binds less than its place demands gets brackets.
/// </summary>
internal enum Precedence
{
    Sequence,
    Quantifier,
    Iff,
    Implies,
    Or,
    Xor,
    And,
    Not,
    Relation,
    Ratio,
    SetOperation,
    Sum,
    Sign,

    /// <summary>A whole term without a sign, which would take in a factor that followed it: a sum sign, a unit, mod.</summary>
    Term,
    Product,
    Quotient,
    Power,
    Postfix,
    Atom,
}

internal static class Precedences
{
    /// <summary>
    /// The precedence of the usual infix notation. A format overrides it for the nodes that it writes otherwise.
    /// </summary>
    public static Precedence PrecedenceOf(Expr expr) => expr switch
    {
        Number or Approximation => Numerals.Spelt(expr) is { } spelt ? PrecedenceOf(spelt) : Precedence.Atom,
        Sum => Precedence.Sum,
        Negation or PlusMinus => Precedence.Sign,
        Product => Precedence.Product,
        Quotient => Precedence.Quotient,
        Power => Precedence.Power,
        Quantity => Precedence.Term,
        Relation => Precedence.Relation,
        SetOperation => Precedence.SetOperation,
        Logic logic => PrecedenceOf(logic.Kind),
        Collection { Kind: CollectionKind.Sequence } => Precedence.Sequence,
        Collection { Kind: CollectionKind.Ratio } => Precedence.Ratio,
        _ => Precedence.Atom,
    };

    public static Precedence PrecedenceOf(LogicKind kind) => kind switch
    {
        LogicKind.And => Precedence.And,
        LogicKind.Or => Precedence.Or,
        LogicKind.Xor => Precedence.Xor,
        LogicKind.Not => Precedence.Not,
        LogicKind.Implies => Precedence.Implies,
        LogicKind.Iff => Precedence.Iff,
        _ => Precedence.Quantifier,
    };
}
