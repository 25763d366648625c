using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>Writes factors side by side, and a dot between those that would otherwise be read as something else.</summary>
internal static class LatexProducts
{
    public static void Write(LatexWriter writer, Product product)
    {
        var factors = product.Operands;
        var isJoined = true;
        for (var i = 0; i < factors.Length; i++)
        {
            var isLast = i == factors.Length - 1;
            if (i > 0 && !isJoined)
                writer.Output.Append(
                    IsPowerOfTen(factors[i]) && factors[i - 1] is Number or Approximation ? @"\times" : @"\cdot");

            isJoined = !isLast && CanJoin(writer, factors, i);
            if (factors[i] is Call or Power && !isLast && !LatexCalls.IsNamed(Leftmost(factors[i + 1])))
                LatexCalls.WriteClosed(writer, factors[i]);
            else
                writer.WriteNode(factors[i], isLast && factors[i] is Binder ? Precedence.Term : Precedence.Quotient);
        }
    }

    private static bool IsPowerOfTen(Expr factor) => factor is Power { Base: Number { Value: var value } } && value == 10;

    private static bool CanJoin(LatexWriter writer, ImmutableArray<Expr> factors, int position)
    {
        var (left, right) = (factors[position], factors[position + 1]);
        var name = (left is Power power ? power.Base : left) as Symbol;
        if (left is Text or Constant { Kind: ConstantKind.Ellipsis }
            || (name is { Name: "d" } && (position == 0 || writer.OpenIntegrals > 0)))
            return false;
        if (left is Collection && right is Collection)
            return true; // A dot would make it the dot product.
        if (right is Binder && position + 2 == factors.Length)
            return right is BigOperator or Integral or Limit;
        if (LatexWriter.PrecedenceOf(right) < Precedence.Quotient)
            return right is Sum && (name is null || !LooksLikeFunction(writer.Settings, name));

        return Leftmost(right) switch
        {
            Symbol { Parts.Stem: var stem } when stem.Length > 1 && !GreekLetters.IsName(stem) => false,
            Symbol or IndexedSymbol or Constant { VariableName: not null } => !SpellsWord(writer.Settings, factors, position + 1),
            Root or Matrix => true,
            Call call => !call.Is(Functions.Abs) || position + 2 == factors.Length || left is Number or Call,
            Sum => name is null || !LooksLikeFunction(writer.Settings, name),
            _ => false,
        };
    }

    /// <summary>The node that a factor's text starts with, apart from a bracket.</summary>
    private static Expr Leftmost(Expr factor)
    {
        while (factor is Power or Call { Function.Fixity: Fixity.Postfix, Operands.Length: 1 })
        {
            if (!LatexArithmetic.IsSingleItem(factor.Operands[0])
                && factor.Operands[0] is not Call { Function.Fixity: Fixity.Named })
                return factor.Operands[0] is Sum ? factor.Operands[0] : factor;
            factor = factor.Operands[0];
        }

        return factor;
    }

    private static bool LooksLikeFunction(FormatSettings settings, Symbol name) =>
        name.Parts.Primes > 0 || name.Parts.Stem is "f" or "g" || settings.Functions.Find(name.Name) is not null;

    /// <summary>Whether the letter at a position, with those just before it, would be read as one name.</summary>
    private static bool SpellsWord(FormatSettings settings, ImmutableArray<Expr> factors, int position)
    {
        const int LongestWord = 16;
        Span<char> letters = stackalloc char[LongestWord];
        for (var length = 1; length <= Math.Min(LongestWord, position + 1); length++)
        {
            var factor = length == 1 ? Leftmost(factors[position]) : factors[position + 1 - length];
            if (((factor as Symbol)?.Parts.Stem ?? (factor as Constant)?.VariableName) is not [var letter])
                return false;

            letters[^length] = letter;
            if (length > 1 && (settings.LetterRunsAreNames || IsWord(settings, letters[^length..])))
                return true;
        }

        return false;
    }

    private static bool IsWord(FormatSettings settings, ReadOnlySpan<char> letters) =>
        ((letters.Length > 2 || letters is "ln" or "lg") && FunctionRegistry.FindBuiltIn(letters) is not null)
        || (settings.Functions.HasOwn && settings.Functions.FindOwn(letters.ToString()) is not null)
        || (settings.Variables.Count > 0 && settings.Variables.Contains(letters.ToString()));
}
