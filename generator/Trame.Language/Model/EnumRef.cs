namespace Trame.Language.Model;

/// <summary>What a user of an enum needs to know of it.</summary>
/// <param name="Name">Its name in the spec.</param>
/// <param name="FullName">Its C# type.</param>
/// <param name="Descriptor">The C# expression for its descriptor.</param>
/// <param name="Number">How it is written when its members are numbers.</param>
/// <param name="IsOpen">Whether it allows numbers that no member has.</param>
/// <param name="FixedLength">Its size, when all members have the same.</param>
/// <param name="Expected">Its members in words.</param>
internal sealed record EnumRef(
    string Name,
    string FullName,
    string Descriptor,
    NumberCodec? Number,
    bool IsOpen,
    int? FixedLength,
    string Expected
)
{
    public string CodecName => FullName + "Codec";
}
