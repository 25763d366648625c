namespace Algebra.Rendering;

/// <summary>A hash that is the same in every process, unlike .NET's own, so that a formula always gives the same file.</summary>
internal readonly record struct StableHash(ulong Value)
{
    private const string Digits = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public StableHash With(ulong next)
    {
        var mixed = (Value + next + 1) * 0x9E3779B97F4A7C15;
        return new(mixed ^ (mixed >> 29));
    }

    public StableHash With(ReadOnlySpan<char> text)
    {
        var hash = this;
        foreach (var character in text)
            hash = hash.With(character);
        return hash;
    }

    /// <summary>Nine letters, which hold 51 of the bits.</summary>
    public override string ToString() => string.Create(9, Value, static (letters, rest) =>
    {
        for (var i = 0; i < letters.Length; i++, rest /= (uint)Digits.Length)
            letters[i] = Digits[(int)(rest % (uint)Digits.Length)];
    });
}
