using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Writes the C# for one value of a codec. Each kind of codec has a subclass.</summary>
internal abstract class ValueEmitter
{
    public abstract TypeName Type { get; }

    public abstract FieldKind Kind { get; }

    /// <summary>Whether making a value takes memory from the heap.</summary>
    public virtual bool Allocates => false;

    public static ValueEmitter For(Field field, CSharpNames names) =>
        field.Codec switch
        {
            NumberCodec number => new NumberEmitter(number),
            DecimalCodec number => new DecimalEmitter(number),
            RealCodec real => new RealEmitter(real),
            FloatCodec real => new FloatEmitter(real),
            TextCodec text => new TextEmitter(text),
            DateCodec date => new DateEmitter(date),
            EnumCodec member => new EnumValueEmitter(member.Enum, names.Of(member.Enum)),
            MessageCodec message => new MessageValueEmitter(message.Type, names.Of(message.Type), names.Allocates(message.Type)),
            FlagCodec => new FlagEmitter(),
            _ => throw new ArgumentOutOfRangeException(nameof(field)),
        };

    public static TypeName PropertyTypeOf(Field field, CSharpNames names)
    {
        TypeName element = For(field, names).Type;
        return field.Presence switch
        {
            Presence.Required => element,
            Presence.Repeated => new TypeName("ValueList", "Trame") { Argument = element },
            _ => element with { IsNullable = true },
        };
    }

    /// <summary>Decodes a value into a new local.</summary>
    public abstract void Read(DecoderWriter decoder, FaultSubject subject, string target);

    /// <summary>The size of a value whose codec has no fixed one.</summary>
    public abstract Sum Measure(string value, CodecClass owner);

    /// <summary>An expression that writes a value to <c>destination</c> at <c>at</c>, and gives the offset after it.</summary>
    public abstract string Write(string value, CodecClass owner);

    /// <summary>What a value must meet. A rule is checked only when those before it hold, as that a text is not null.</summary>
    public virtual IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner) => [];

    /// <summary>Converts a value into what a descriptor holds for its <see cref="Kind"/>.</summary>
    public virtual Fragment ToUntyped(string value, ShortNames names) => value;

    /// <summary>The reverse of <see cref="ToUntyped"/>.</summary>
    public virtual Fragment ToTyped(string untyped, ShortNames names) => $"({names.Of(Type)}){untyped}";

    /// <summary>Adds what its field's descriptor says beyond its kind.</summary>
    public virtual void Describe(Initializer descriptor, ShortNames names) { }
}
