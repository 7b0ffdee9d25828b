using Trame.Commands;
using Trame.Conformance.Cases;
using Trame.Conformance.Recordings;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance;

/// <summary>One thing that is judged.</summary>
public sealed class ConformanceCase
{
    internal ConformanceCase(ProtocolDescriptor protocol, string clause, string name, Phrase title)
    {
        Spec = protocol.Name;
        Clause = VisibleText.Of(clause);
        Heading = title;
        Id = Clause.Length == 0 ? $"{Spec}/{name}" : $"{Spec}/{Clause}/{name}";
    }

    /// <summary>Its spec, clause and name, as in <c>door/4.2/wrong_checksum</c>. No other case of its suite has the same.</summary>
    public string Id { get; internal set; }

    /// <summary>The name of its spec.</summary>
    public string Spec { get; }

    /// <summary>The clause that it is about, or empty.</summary>
    public string Clause { get; }

    /// <summary>What it checks.</summary>
    public string Title => VisibleText.Of(Heading.ToString());

    /// <summary>What it would do to a device that obeyed all of it, also what a sound device refuses.</summary>
    public Effect Effect { get; internal init; }

    /// <summary>Whether it judges a device. The others judge the generated codecs.</summary>
    public bool NeedsDevice => Body?.UnderTest == Sender.Device;

    /// <summary>The cell of the table of rights that it checks, if it checks one.</summary>
    public RightCell? Cell { get; internal init; }

    /// <summary>Where the spec declares it, unless it is derived.</summary>
    public SpecLine? Source { get; internal init; }

    /// <summary><see cref="Title"/> as data.</summary>
    internal Phrase Heading { get; }

    /// <summary>Cases run from the lowest order to the highest, and otherwise as the spec lists them.</summary>
    internal decimal Order { get; init; }

    /// <summary>For a probe: the name of the prerequisite that it shows to hold. Otherwise empty.</summary>
    internal string Proves { get; init; } = "";

    /// <summary>The prerequisites that it names itself.</summary>
    internal IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>Whether a user wrote it in C#.</summary>
    internal bool IsWrittenInCode { get; init; }

    internal bool IsProbe => Proves.Length > 0;

    /// <summary>For a derived case, the revision of the kit in which what it sends last changed.</summary>
    internal int Revision { get; init; } = CaseStamp.FirstRevision;

    /// <summary>Null for a case that a runner makes up to report on, such as a malformed frame that it heard.</summary>
    internal CaseBody? Body { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Id;
}
