using Trame.Generator.Emit.Codecs;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Writes the C# for one value of a codec. Encoding goes to <c>destination</c> at <c>at</c>.</summary>
internal abstract class ValueEmitter
{
    public abstract string Type { get; }

    /// <summary>Its name in the runtime's FieldKind.</summary>
    public abstract string Kind { get; }

    public static ValueEmitter For(Codec codec, CSharpNames names) =>
        codec switch
        {
            NumberCodec number => new NumberEmitter(number),
            DecimalCodec number => new DecimalEmitter(number),
            FloatCodec real => new FloatEmitter(real),
            TextCodec text => new TextEmitter(text),
            DateCodec date => new DateEmitter(date),
            EnumCodec member => new EnumValueEmitter(member.Enum, names.Of(member.Enum)),
            MessageCodec message => new MessageValueEmitter(names.Of(message.Type)),
            _ => new FlagEmitter(),
        };

    /// <summary>The C# type of a field's property.</summary>
    public static string TypeOf(Field field, CSharpNames names) =>
        field.Presence switch
        {
            Presence.Required => For(field.Codec, names).Type,
            Presence.Repeated => $"{Known.ValueList}<{For(field.Codec, names).Type}>",
            _ => For(field.Codec, names).Type + "?",
        };

    /// <summary>Decodes a value into a new local.</summary>
    public abstract void Read(Cursor cursor, Site site, string target);

    /// <summary>An expression for the size of a value whose codec has no fixed one.</summary>
    public abstract string Measure(string value, Statics statics);

    /// <summary>An expression that writes a value, and gives the offset after it.</summary>
    public abstract string Write(string value, Statics statics);

    public virtual IEnumerable<Rule> Rules(string value, Site site, Statics statics) => [];

    /// <summary>The value as descriptors hold it.</summary>
    public virtual string Untyped(string value) => value;

    public virtual string Typed(string untyped) => $"({Type}){untyped}";

    /// <summary>What its field descriptor says beyond its kind.</summary>
    public virtual IEnumerable<string> Facts => [];
}
