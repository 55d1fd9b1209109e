import { useId, type ReactNode } from 'react';
import { EXAMPLE_BUTTONS } from '../shared/example-buttons.ts';
import type { Prediction } from '../shared/lesson.ts';

/** CSS reveals the chosen answer's reason, so the card works without JavaScript too. */
export function PredictionCard({ prediction }: { prediction: Prediction }): ReactNode {
  const name = useId();
  return (
    <fieldset className="prediction">
      <legend>
        <span className="eyebrow">Predict</span>{' '}
        <span dangerouslySetInnerHTML={{ __html: prediction.askHtml }} />
      </legend>
      <figure
        className="code"
        data-language={prediction.language}
        data-file={prediction.language === 'python' ? 'predict.py' : 'predict.ts'}
      >
        <figcaption>
          <span translate="no">{prediction.language === 'python' ? 'Python' : 'TypeScript'}</span>
        </figcaption>
        <pre tabIndex={0}>
          <code dangerouslySetInnerHTML={{ __html: prediction.code.html }} />
        </pre>
        <div className="example-buttons" dangerouslySetInnerHTML={{ __html: EXAMPLE_BUTTONS }} />
      </figure>
      {prediction.choices.map(({ output, reasonHtml, correct }, index) => (
        <div key={index} className="prediction-choice" data-correct={correct} aria-live="polite">
          <label>
            <input type="radio" name={name} />
            <samp>{output}</samp>
          </label>
          <p>
            <strong>{correct ? 'Right.' : 'Not quite.'}</strong>{' '}
            <span dangerouslySetInnerHTML={{ __html: reasonHtml }} />
          </p>
        </div>
      ))}
    </fieldset>
  );
}
