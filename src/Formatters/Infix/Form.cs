using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>A part of a <see cref="Form"/>: text, or an operand with the precedence that its place demands.</summary>
internal readonly record struct Piece(string? Text, Expr? Operand = null, Precedence Place = Precedence.Quantifier)
{
    public static implicit operator Piece(string text) => new(text);

    public static implicit operator Piece(Expr operand) => new(null, operand);

    public static implicit operator Piece((Expr Operand, Precedence Place) placed) => new(null, placed.Operand, placed.Place);
}

/// <summary>
/// How one node is spelt in a format. A string converts to a form that needs no brackets, and a tree to one that means
/// "write this instead".
/// </summary>
internal sealed class Form(Precedence binds, params Piece[] pieces)
{
    public Precedence Binds => binds;

    public Piece[] Pieces => pieces;

    public Expr? Replacement { get; private init; }

    public static implicit operator Form(string text) => new(Precedence.Atom, text);

    public static implicit operator Form(Expr replacement) => new(Precedence.Atom) { Replacement = replacement };

    public static Form Closed(params Piece[] pieces) => new(Precedence.Atom, pieces);

    /// <summary>
    /// Operands with a sign between each two. Those of the same precedence get brackets, so that nesting is kept.
    /// </summary>
    public static Form Infix(IEnumerable<Expr> operands, string sign, Precedence binds) =>
        new(binds, [.. Joined(operands, sign, binds + 1)]);

    public static IEnumerable<Piece> Joined(IEnumerable<Expr> operands, string sign, Precedence place = Precedence.Quantifier) =>
        Led(operands, position => position == 0 ? "" : sign, place);

    /// <summary>Each operand after the text for its position.</summary>
    public static IEnumerable<Piece> Led(
        IEnumerable<Expr> operands, Func<int, string> lead, Precedence place = Precedence.Quantifier)
    {
        var position = 0;
        foreach (var operand in operands)
        {
            yield return lead(position++);
            yield return (operand, place);
        }
    }

    /// <summary>
    /// Fills in a pattern of <see cref="ExportNames"/>. Its signs say how it binds and which arguments need brackets.
    /// </summary>
    public static Form FromPattern(string pattern, ImmutableArray<Expr> arguments, string separator)
    {
        var filled = new List<Piece>();
        var copied = 0;
        for (var slot = Slot.Next(pattern, 0); slot.Length > 0; slot = Slot.Next(pattern, slot.End))
        {
            filled.Add(pattern[copied..slot.Start]);
            copied = slot.End;
            var isEnclosed = pattern.AsSpan(0, slot.Start).TrimEnd() is [.., '(' or '[' or ',']
                && pattern.AsSpan(slot.End).TrimStart() is [')' or ']' or ',', ..];
            if (slot.Argument is { } argument)
                filled.Add((arguments[argument], isEnclosed ? Precedence.Quantifier : Precedence.Atom));
            else
                filled.AddRange(Joined(arguments, separator));
        }

        return new Form(LoosestSign(pattern), [.. filled, pattern[copied..]]);
    }

    private static Precedence LoosestSign(string pattern)
    {
        var (loosest, depth) = (Precedence.Atom, 0);
        for (var i = 0; i < pattern.Length; i++)
        {
            depth += pattern[i] is '(' or '[' ? 1 : pattern[i] is ')' or ']' ? -1 : 0;
            var binds = pattern[i] switch
            {
                '-' when i == 0 => Precedence.Sign,
                '+' or '-' => Precedence.Sum,
                '*' or '/' => Precedence.Product,
                '^' => Precedence.Power,
                '!' => Precedence.Postfix,
                '<' or '>' or '=' or '?' or '%' or '&' or '|' => Precedence.Quantifier,
                _ => Precedence.Atom,
            };
            if (depth == 0 && binds < loosest)
                loosest = binds;
        }

        return loosest;
    }
}
