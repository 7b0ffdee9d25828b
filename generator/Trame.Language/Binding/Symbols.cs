using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>The bound types of a spec and its imports, by the references that models hold.</summary>
internal sealed class Symbols
{
    private readonly Dictionary<TypeRef, MessageSymbol> _messages = [];
    private readonly Dictionary<EnumRef, EnumSymbol> _enums = [];

    /// <summary>The members of every enum.</summary>
    public IEnumerable<EnumMemberModel> Members => _enums.Keys.SelectMany(type => type.Members);

    public MessageSymbol this[TypeRef type] => _messages[type];

    public EnumSymbol this[EnumRef type] => _enums[type];

    public void Add(MessageSymbol type) => _messages[type.Model.Ref] = type;

    public void Add(EnumSymbol type) => _enums[type.Model.Ref] = type;

    /// <summary>Whether a mistake keeps the bytes of a value from being known.</summary>
    public bool IsBroken(Codec codec) =>
        codec switch
        {
            MessageCodec message => this[message.Type].IsBroken,
            EnumCodec member => this[member.Enum].IsBroken,
            _ => codec is BrokenCodec,
        };

    /// <summary>Whether a field is a sequence number, or always holds one.</summary>
    public bool HoldsSequence(Field field) =>
        field.IsSequence
        || (field is { Presence: Presence.Required, Codec: MessageCodec inner } && this[inner.Type].Model.Fields.Any(HoldsSequence));
}
