using Trame.Language.Binding;

namespace Trame.Generator.Naming;

/// <summary>The C# name of each thing that a spec names. All start with a capital, so none is a keyword.</summary>
internal static class PublicNames
{
    /// <summary>The members of every generated message.</summary>
    private static readonly HashSet<string> MessageMembers =
    [
        "Encode",
        "TryEncode",
        "Decode",
        "TryDecode",
        "Validate",
        "MaxLength",
        "Codec",
        "Equals",
        "GetHashCode",
        "ToString",
        "GetType",
        "Deconstruct",
        "PrintMembers",
        "EqualityContract",
        "Clone",
        "MemberwiseClone",
        "Finalize",
        "ReferenceEquals",
    ];

    public static string Type(string name) => Avoiding(Casing.TypeName(name), "Message");

    public static string EnumCodec(string enumName) => Type(enumName) + "Codec";

    /// <summary>C# lets no member have the name of its type.</summary>
    public static string Property(string message, string field) => Avoiding(Casing.Pascal(field), "Value", Type(message));

    public static string Constant(string protocolClass, string name) => Avoiding(Casing.Pascal(name), "Value", protocolClass, "Descriptor");

    /// <summary>A member of an enum, a role or a right.</summary>
    public static string Member(string name) => Casing.Pascal(name);

    public static string Command(string name) => Casing.TypeName(name);

    /// <summary>The type that a command with a choice of answers gives. A type of the spec keeps its name.</summary>
    public static string Result(string command, IEnumerable<string> types) =>
        Avoiding(Command(command) + "Result", "Value", [.. types.Select(Type)]);

    /// <summary>The property of that type for one of the answers.</summary>
    public static string Alternative(string result, string type) => Avoiding(Type(type), "Value", result, "Message", "IsRefused");

    private static string Avoiding(string identifier, string suffix, params string[] alsoTaken)
    {
        while (MessageMembers.Contains(identifier) || alsoTaken.Contains(identifier))
        {
            identifier += suffix;
        }

        return identifier;
    }
}
