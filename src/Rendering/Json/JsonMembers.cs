using System.Drawing;
using System.Text.Json;
using static System.FormattableString;

namespace Algebra.Rendering;

/// <summary>An object of a display list's JSON. A member that is missing or wrong gives an error that names its path.</summary>
internal readonly struct JsonMembers(JsonElement element, string name = "", int index = -1)
{
    public static LatexAlgebraException Damaged(string cause) =>
        new(OutputErrors.InvalidDisplayList, $"The display list is damaged: {cause}. Lay the formula out again.");

    public LatexAlgebraException Wrong(string member, string expected) =>
        Damaged(Invariant($"{(index >= 0 ? $"{name}[{index}]." : name == "" ? "" : name + ".")}{member} must be {expected}"));

    public bool Has(string member) => Find(member).ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public string Text(string member)
    {
        try
        {
            return Get(member, JsonValueKind.String, "a string").GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Wrong(member, "a string of whole Unicode characters");
        }
    }

    public bool Flag(string member) => Find(member).ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => throw Wrong(member, "true or false"),
    };

    public float Number(string member) =>
        Get(member, JsonValueKind.Number, "a number").TryGetSingle(out var value) && float.IsFinite(value)
        ? value
        : throw Wrong(member, "a finite number");

    public float Size(string member) => Number(member) is >= 0 and var size ? size : throw Wrong(member, "0 or more");

    public int Integer(string member, int greatest = int.MaxValue) =>
        Get(member, JsonValueKind.Number, "a number").TryGetInt32(out var value) && value >= 0 && value <= greatest
            ? value
            : throw Wrong(member, Invariant($"a whole number from 0 to {greatest}"));

    public int Choice(string member, ImmutableArray<string> names) =>
        names.IndexOf(Text(member)) is >= 0 and var choice ? choice : throw Wrong(member, "one of " + string.Join(", ", names));

    public byte[] Bytes(string member) =>
        Get(member, JsonValueKind.String, "a string").TryGetBytesFromBase64(out var bytes)
            ? bytes
            : throw Wrong(member, "base64");

    public Rgba? Color(string member) =>
        Has(member) ? Rgba.FromHex(Text(member)) ?? throw Wrong(member, "a colour such as #rrggbb") : null;

    public Outline Outline() => OutlineText.Read(Text("outline")) ?? throw Wrong("outline", "path data of M, L, C and Z");

    public RectangleF Rectangle() => new(Number("x"), Number("y"), Size("width"), Size("height"));

    public JsonMembers Object(string member) => new(Get(member, JsonValueKind.Object, "an object"), member);

    public ImmutableArray<T> Array<T>(string member, Func<JsonMembers, T> read) =>
        [.. Get(member, JsonValueKind.Array, "an array").EnumerateArray().Select((entry, i) => read(new(entry, member, i)))];

    private JsonElement Find(string member) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(member, out var value) ? value : default;

    private JsonElement Get(string member, JsonValueKind kind, string expected) =>
        Find(member) is var value && value.ValueKind == kind ? value : throw Wrong(member, expected);
}
