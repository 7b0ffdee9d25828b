using Trame.Conformance.Verdicts;

namespace Trame.Conformance.Steps;

/// <summary>The steps that the kit can only take as the host.</summary>
internal interface IHostDialogue : IDialogue
{
    /// <summary>Puts a question through the protocol's procedure. The next <see cref="IDialogue.ExpectAsync"/> judges its reply.</summary>
    Task AskAsync(ByteString question, Citation where, TimeSpan? within = null);

    /// <summary>Has some steps run when the case ends, however it ends.</summary>
    void Defer(Restoration restoration);
}
