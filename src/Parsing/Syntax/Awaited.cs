namespace Algebra.Parsing;

[Flags]
internal enum Closers
{
    None = 0,
    Brace = 1,
    Right = 2,
    Environment = 4,
    MathShift = 8,
    Middle = 16,
    Cell = 32,
    Infix = 64,
}

/// <summary>
/// The tokens that end the row being parsed. They include the closers of all the constructs around it, so that an unclosed
/// brace costs one error and leaves the <c>\right</c> or <c>\end</c> after it to its owner.
/// </summary>
/// <param name="Closers">The kinds of token.</param>
/// <param name="Character">A character too, such as the <c>]</c> of an optional argument, or 0.</param>
internal readonly record struct Awaited(Closers Closers, char Character = '\0')
{
    // These only divide a row, so they have no power inside a construct in it.
    private const Closers Dividers = Closers.Middle | Closers.Cell | Closers.Infix;

    /// <summary>What ends a row inside a construct with these closers of its own.</summary>
    public Awaited Inside(Closers own, char character = '\0') => new((Closers & ~Dividers) | own, character);

    public bool EndsAt(in TexToken token) => token.Kind switch
    {
        TexTokenKind.Character => token.First == Character,
        TexTokenKind.End => true,
        TexTokenKind.EndGroup => Has(Closers.Brace),
        TexTokenKind.Alignment => Has(Closers.Cell),
        TexTokenKind.Dollar => Has(Closers.MathShift),
        TexTokenKind.EndEnvironment => Has(Closers.Environment),
        TexTokenKind.Command => Has(token.Role switch
        {
            CommandRole.Right => Closers.Right,
            CommandRole.Middle => Closers.Middle,
            CommandRole.RowEnd => Closers.Cell,
            CommandRole.Infix => Closers.Infix,
            CommandRole.CloseMath => Closers.MathShift,
            _ => Closers.None,
        }),
        _ => false,
    };

    private bool Has(Closers closer) => (Closers & closer) != 0;
}
